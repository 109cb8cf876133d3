// On a narrow screen the panels scroll. This brings into view the one that the narration is about.

/**
 * @typedef {{ node: HTMLElement, view: { spec: { kind: string } } }} StagePanel
 * @typedef {Record<string, Record<string, unknown> | null>} Patch
 */

const ASIDES = ["code", "facts"];

/** @param {Patch} patch How many items it adds, changes or lights. */
const newsIn = (patch) => Object.values(patch).filter((change) => change && Object.values(change).some((value) => value !== null)).length;

/**
 * @param {{ node: HTMLElement, panels: StagePanel[], shown: StagePanel[] }} stage
 * @param {{ look?: string, set?: Record<string, Patch> }} step
 */
export function spotlight({ node, panels, shown }, { look, set = {} }) {
  if (getComputedStyle(node).overflowY !== "auto") return;
  /** @param {StagePanel} panel */
  const news = (panel) => (ASIDES.includes(panel.view.spec.kind) ? 0 : newsIn(set[panels.indexOf(panel)] ?? {}));
  const panel = look ? panels[Number(look)] : shown.reduce((best, other) => (news(other) > news(best) ? other : best));
  if (!look && !news(panel)) return;
  const [frame, box] = [node.getBoundingClientRect(), panel.node.getBoundingClientRect()];
  node.scrollTop += Math.min(box.top - frame.top, Math.max(0, box.bottom - frame.bottom));
}
