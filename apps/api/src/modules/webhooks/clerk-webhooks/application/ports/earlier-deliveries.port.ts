export interface StoredPayload {
  id: string;
  payload: string;
}

export interface EarlierDelivery extends StoredPayload {
  /** What it still needs: to be applied for the first time, or to have its delete reach the mirrors added since. */
  needs: "applying" | "deleting" | null;
}

/** What release 0.1.0 stored, which noted neither a delivery's instance nor whom else it names, and mirrored three kinds. */
export interface EarlierDeliveries {
  hasUnread(): Promise<boolean>;
  /** Of the next page, those that need something, or may name someone else, or another instance than these. `last` is null at the end. */
  readPage(knownInstances: string[]): Promise<{ found: EarlierDelivery[]; last: string | null }>;
  markRead(last: string | null): Promise<void>;
  /** Some of those that an instance of that release has stored since the upgrade. */
  readLeft(): Promise<EarlierDelivery[]>;
  markLeftRead(ids: string[]): Promise<void>;
  /** For each of these records that has one, a delivery about it which may carry an instance. */
  findAbout(subjectIds: string[]): Promise<(StoredPayload & { subjectId: string })[]>;
}
