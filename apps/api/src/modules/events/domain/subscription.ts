/** A mistake here would otherwise show only as a handler that is never called. */
export function checkSubscription(name: string, types: readonly string[], changeTypes: string[]): void {
  if (!/^[a-z][a-z0-9-]{0,79}$/.test(name)) {
    throw new Error(`A subscription's name has lower-case letters, digits and dashes only, unlike "${name}"`);
  }
  const isKnown = (type: string): boolean => changeTypes.includes(type) || /^clerk:\w+(\.\w+)+$/.test(type);
  if (types.length === 0 || !types.every(isKnown)) {
    throw new Error(`The subscription ${name} must listen to ${changeTypes.join(", ")} or clerk:<type>`);
  }
}
