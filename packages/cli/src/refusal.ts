/** A call that cannot be carried out. Its message says why and what to do, and the exit code is 2. */
export class Refusal extends Error {}

export function didYouMean(names: string[], otherwise: string): string {
  return names.length > 0 ? `Did you mean ${names.map((name) => `"${name}"`).join(' or ')}?` : otherwise;
}
