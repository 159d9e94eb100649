import { ValidationError } from "@rosterd/kernel/errors";

/** Returns the URL as it will be asked for. `isForbidden` judges a host that is an address already. */
export function checkUrl(text: string, isForbidden: (host: string) => boolean): string {
  const refuse = (message: string): ValidationError => new ValidationError([{ path: "url", message }]);
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) throw refuse("must be an http or https URL");
  const url = new URL(text);
  if (url.username || url.password)
    throw refuse(
      "must have no user name or password, because the API and the console show it. Have your receiver verify the signature instead",
    );
  if (isForbidden(url.hostname)) throw refuse("must not be a link-local address");
  return url.href;
}
