/**
 * How to page through one of Clerk's lists without missing a record.
 *
 * Offset paging skips records when earlier ones are deleted meanwhile, so pages overlap. A page that shares no id with
 * the page before it may have skipped some, and is fetched again from further back. Clerk may also return fewer
 * records than were asked for, so a short page does not show that the list has ended.
 */

export const PAGE_SIZE = 500;
const MAX_OVERLAP = 10;
const MAX_LATE_ARRIVALS = 10;
const MAX_SMALL_EXTENSIONS = 5;

/** Where the next page starts. It is stored with a run, so a later release must be able to read it. */
export interface Place {
  offset: number;
  /** The ids on the page before. */
  anchors: unknown[];
  createdAfter?: number;
  /** The most records that Clerk has put on one page of this list. Release 0.2.0 did not store it. */
  largestPage?: number;
  /** How often the list seemed to have ended, and then had only a few more records. */
  smallExtensions?: number;
}

export interface FetchedPage {
  ids: unknown[];
  /** Clerk's `total_count`. The list of users has none. */
  total: number | undefined;
  /** When the last record was created. It is given only for a list that can be filtered by that time. */
  lastCreatedAt?: number;
}

export const FIRST_PLACE: Place = { offset: 0, anchors: [], largestPage: 0 };

const overlapOf = (pageLength: number): number => Math.min(MAX_OVERLAP, Math.floor(pageLength / 2));
const strideOf = (pageLength: number): number => pageLength - overlapOf(pageLength);

/** The place to fetch instead, if records may have been skipped between the page before and this one. */
export function findEarlierPlace(place: Place, { ids }: FetchedPage): Place | undefined {
  const { offset, anchors, largestPage = PAGE_SIZE } = place;
  const expectsOverlap = offset > 0 && overlapOf(anchors.length) > 0;
  if (!expectsOverlap || ids.some((id) => anchors.includes(id))) return undefined;
  return { ...place, offset: Math.max(0, offset - strideOf(largestPage)) };
}

/** Clerk answered a higher offset with the same page again, so asking for more would never end. */
export function ignoresOffset({ offset, anchors }: Place, { ids }: FetchedPage): boolean {
  return offset > 0 && ids.length === anchors.length && ids.every((id, index) => id === anchors[index]);
}

function isLastPage(place: Place, page: FetchedPage): boolean {
  const { offset, anchors, largestPage = PAGE_SIZE } = place;
  const { ids, total } = page;
  if (ids.length === 0 || ignoresOffset(place, page)) return true;
  if (total !== undefined) return ids.length < PAGE_SIZE && offset + ids.length >= total;
  // With no count to go by, the list has ended when a page had room for more and brought nothing new.
  if (ids.length >= largestPage) return false;
  const newRecords = ids.filter((id) => !anchors.includes(id)).length;
  // Steady sign-ups must not keep a listing going for ever, so a few are allowed if the page before had room too.
  return newRecords <= (anchors.length < largestPage ? MAX_LATE_ARRIVALS : 0);
}

/** Null after the last page. */
export function findNextPlace(place: Place, page: FetchedPage): Place | null {
  if (isLastPage(place, page)) return null;
  const { offset, createdAfter, largestPage = PAGE_SIZE } = place;
  const seen = { ...place, anchors: page.ids, largestPage: Math.max(largestPage, page.ids.length) };
  // Filtering by creation time keeps offsets small. The filter starts one millisecond back, for records created in the
  // same millisecond. When those fill a page, the offset moves instead.
  const nextCreatedAfter = (page.lastCreatedAt ?? 0) - 1;
  return nextCreatedAfter > (createdAfter ?? 0)
    ? { ...seen, offset: 0, createdAfter: nextCreatedAfter }
    : { ...seen, offset: offset + strideOf(page.ids.length), createdAfter };
}

/** The place to go on from, when `count` more records lie beyond a page that seemed the last. A trickle must not be chased for ever. */
export function extendTo(beyond: Place, count: number): Place | null {
  if (count === 0) return null;
  // Only where Clerk fills its pages do a few records show that the list has no more.
  if (count > MAX_LATE_ARRIVALS || (beyond.largestPage ?? 0) < PAGE_SIZE) return beyond;
  const smallExtensions = (beyond.smallExtensions ?? 0) + 1;
  return smallExtensions <= MAX_SMALL_EXTENSIONS ? { ...beyond, smallExtensions } : null;
}
