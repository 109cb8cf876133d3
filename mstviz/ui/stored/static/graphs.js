// The packed graphs in IndexedDB, by key. Tabs share them, and one stays for as long as a record or a claim names it.

const GRAPH_STORE = "graphs";
const CLAIM_PREFIX = "claim.";
const CLAIM_MS = 60000;
const STORAGE_PATIENCE_MS = 6000;

/** @type {Promise<IDBDatabase> | null} */
let database = null;

/** @returns {Promise<IDBDatabase>} */
function openDatabase() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("mstviz", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(GRAPH_STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  });
}

/**
 * Do `work` in one transaction, and wait until it is on disk. Storage that never answers is an error too.
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => void} work
 */
async function transact(mode, work) {
  const attempt = async () => {
    const transaction = (await (database ??= openDatabase())).transaction(GRAPH_STORE, mode);
    work(transaction.objectStore(GRAPH_STORE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
  };
  // Safari drops the connection of a page that has slept, so a failure earns one more try on a new one.
  const done = attempt().catch(() => {
    database = null;
    return attempt();
  });
  // In short turns, so that time in which the page was frozen does not count against the storage.
  for (let waited = 0; waited < STORAGE_PATIENCE_MS; waited += 200) {
    if (await Promise.race([done.then(() => true), new Promise((resolve) => setTimeout(resolve, 200))])) return;
  }
  throw new DOMException("The storage does not answer.", "TimeoutError");
}

/**
 * @param {string[]} keys
 * @returns {Promise<Map<string, string>>} Those that are there.
 */
export async function readGraphs(keys) {
  const texts = new Map();
  await transact("readonly", (store) => {
    for (const key of keys) {
      const request = store.get(key);
      request.onsuccess = () => typeof request.result === "string" && texts.set(key, request.result);
    }
  });
  return texts;
}

/**
 * Store those of `texts` that are not there yet, and claim them all. Other tabs see the record that names them only
 * some time later, and would sweep them away meanwhile.
 * @param {string} tab
 * @param {Map<string, string>} texts
 * @param {string[]} afresh Keys to write even if they are there, since what is there may be damaged.
 */
export function writeGraphs(tab, texts, afresh) {
  return transact("readwrite", (store) => {
    store.put({ made: Date.now(), keys: [...texts.keys()] }, CLAIM_PREFIX + tab);
    const request = store.getAllKeys();
    request.onsuccess = () => {
      for (const [key, text] of texts) if (afresh.includes(key) || !request.result.includes(key)) store.put(text, key);
    };
  });
}

/**
 * Remove the claims that have lapsed, and the graphs that are neither claimed nor needed.
 * @param {() => string[]} needed Asked only when no other tab can be writing.
 */
export function sweepGraphs(needed) {
  return transact("readwrite", (store) => {
    const range = IDBKeyRange.bound(CLAIM_PREFIX, `${CLAIM_PREFIX}\uffff`);
    const [tabs, claims, all] = [store.getAllKeys(range), store.getAll(range), store.getAllKeys()];
    all.onsuccess = () => {
      const claimed = claims.result.flatMap((claim, at) => (Math.abs(Date.now() - claim?.made) < CLAIM_MS ? [tabs.result[at]].concat(claim.keys) : []));
      const staying = [...needed(), ...claimed];
      for (const key of all.result) if (!staying.includes(key)) store.delete(key);
    };
  });
}

export const forgetGraphs = () => transact("readwrite", (store) => store.clear());
