import { ValidationError } from "__errors__";

export interface Entry {
  id: string;
  title: string;
  createdAt: string;
}

export function checkedTitle(text: string): string {
  const title = text.trim();
  if (!title) throw new ValidationError([{ path: "title", message: "must not be blank" }]);
  return title;
}
