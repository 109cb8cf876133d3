// Finding a step by the moments of the algorithm that it tells, such as "plan.3".

/**
 * The step that tells the first of these moments that the lesson has. Failing that, the step with the last earlier
 * moment of the first one's kind, or else the first step.
 * @param {{ at: string[] }[]} steps
 * @param {string[]} moments
 * @returns {number}
 */
export function stepAt(steps, moments) {
  for (const moment of moments) {
    const index = steps.findIndex((step) => step.at.includes(moment));
    if (index >= 0) return index;
  }
  const kind = `${moments[0]?.split(".")[0]}.`;
  return Math.max(0, steps.findLastIndex((step) => step.at.some((moment) => moment.startsWith(kind))));
}
