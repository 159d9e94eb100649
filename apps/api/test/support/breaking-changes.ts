/** What a program written against one OpenAPI document could trip over in another. Additions are not breaks. */
export function breakingChanges(before, after) {
  const found = [];
  const list = (value) => (value === undefined ? undefined : [value].flat());

  // In a reply the new schema must promise all that the old one did. In a request it must accept all that it did.
  function compare(at, old, now, isReply) {
    if (!now) return void found.push(`${at} is gone`);
    const [narrow, wide] = isReply ? [now, old] : [old, now];
    for (const keyword of ["type", "enum", "const", "format", "pattern", "$ref"]) {
      const allowed = list(wide[keyword]);
      if (allowed && !list(narrow[keyword])?.every((value) => allowed.includes(value)))
        found.push(`${at} changed its ${keyword}`);
    }
    for (const [keyword, sign] of Object.entries({
      maximum: 1,
      maxLength: 1,
      maxItems: 1,
      minimum: -1,
      minLength: -1,
    })) {
      if (keyword in wide && !(sign * narrow[keyword] <= sign * wide[keyword]))
        found.push(`${at} changed its ${keyword}`);
    }
    if (old.default !== now.default) found.push(`${at} changed its default`);
    if (!isReply && now.additionalProperties === false && old.additionalProperties !== false)
      found.push(`${at} refuses unknown fields`);
    for (const name of wide.required ?? []) {
      if (!narrow.required?.includes(name)) found.push(`${at}.${name} is ${isReply ? "no longer" : "now"} required`);
    }
    for (const [name, schema] of Object.entries(old.properties ?? {}))
      compare(`${at}.${name}`, schema, now.properties?.[name], isReply);
    if (old.items) compare(`${at}[]`, old.items, now.items, isReply);
  }

  function compareBodies(at, old, now, isReply) {
    for (const [type, { schema }] of Object.entries(old?.content ?? {}))
      compare(`${at} ${type}`, schema, now?.content?.[type]?.schema, isReply);
  }

  const parametersOf = ({ parameters = [] }) => ({
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  });
  const callersOf = ({ security }) => (security.length > 0 ? security.flatMap(Object.keys) : ["anyone"]);

  for (const [name, schema] of Object.entries(before.components.schemas))
    compare(name, schema, after.components.schemas[name], true);
  for (const [path, methods] of Object.entries(before.paths)) {
    for (const [method, old] of Object.entries(methods)) {
      const at = `${method} ${path}`;
      const now = after.paths[path]?.[method];
      if (now?.operationId !== old.operationId) {
        found.push(`${at} is gone or renamed`);
        continue;
      }
      const callers = callersOf(now);
      if (!callers.includes("anyone") && !callersOf(old).every((caller) => callers.includes(caller)))
        found.push(`${at} admits fewer callers`);
      compare(`${at} parameters`, parametersOf(old), parametersOf(now), false);
      compareBodies(`${at} body`, old.requestBody, now.requestBody, false);
      if (now.requestBody?.required && !old.requestBody?.required) found.push(`${at} now needs a body`);
      for (const [status, reply] of Object.entries(old.responses)) {
        if (!now.responses[status]) found.push(`${at} ${status} is gone`);
        else compareBodies(`${at} ${status}`, reply, now.responses[status], true);
      }
    }
  }
  return found;
}
