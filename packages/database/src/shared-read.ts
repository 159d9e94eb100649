/**
 * Look-ups that are asked for in one turn of the event loop share a statement. It is no cache: the statement leaves
 * after the last of them was asked for, so each sees all that was committed before it.
 */
export function sharedRead<Row>(
  read: (ids: string[]) => Promise<Row[]>,
  idOf: (row: Row) => string,
): (id: string) => Promise<Row | undefined> {
  let next: { ids: Set<string>; rows: Promise<Map<string, Row>> } | undefined;

  async function send(ids: Set<string>): Promise<Map<string, Row>> {
    await new Promise(setImmediate);
    next = undefined;
    return new Map((await read([...ids])).map((row) => [idOf(row), row]));
  }

  return async (id) => {
    if (!next) {
      const ids = new Set<string>();
      next = { ids, rows: send(ids) };
    }
    next.ids.add(id);
    return (await next.rows).get(id);
  };
}
