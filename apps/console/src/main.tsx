import { render, type VNode } from "preact";
import { storedToken, storeToken } from "./api.ts";
import icon from "./icon.svg";
import { logUncaughtErrors } from "./log.ts";
import { Deliveries } from "./pages/deliveries.tsx";
import { Delivery } from "./pages/delivery.tsx";
import { Endpoint } from "./pages/endpoint.tsx";
import { Endpoints } from "./pages/endpoints.tsx";
import { Jobs } from "./pages/jobs.tsx";
import { Links } from "./pages/links.tsx";
import { Organization } from "./pages/organization.tsx";
import { Organizations } from "./pages/organizations.tsx";
import { Overview } from "./pages/overview.tsx";
import { SignIn } from "./pages/sign-in.tsx";
import { Sync } from "./pages/sync.tsx";
import { User } from "./pages/user.tsx";
import { Users } from "./pages/users.tsx";

const SECTIONS = {
  overview: "Overview",
  deliveries: "Deliveries",
  users: "Users",
  organizations: "Organizations",
  links: "Links",
  endpoints: "Endpoints",
  sync: "Sync",
  jobs: "Jobs",
};

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function pageAt(section: string, id: string, query: Record<string, string>): VNode {
  if (section === "deliveries") return id ? <Delivery key={id} id={id} /> : <Deliveries query={query} />;
  if (section === "users") return id ? <User key={id} id={id} /> : <Users query={query} />;
  if (section === "organizations") return id ? <Organization key={id} id={id} /> : <Organizations query={query} />;
  if (section === "endpoints") return id ? <Endpoint key={id} id={id} /> : <Endpoints />;
  if (section === "links") return <Links />;
  if (section === "sync") return <Sync query={query} />;
  return section === "jobs" ? <Jobs /> : <Overview />;
}

function Console(): VNode {
  const [path = "", search] = location.hash.split("?");
  const [, named = "", id = ""] = path.split("/");
  const section = Object.hasOwn(SECTIONS, named) ? named : "overview";
  return (
    <>
      <header class="top">
        <span class="brand">
          <img src={icon} alt="" width={24} height={24} />
          Rosterd
        </span>
        <nav>
          {Object.entries(SECTIONS).map(([name, title]) => (
            <a key={name} href={`#/${name}`} aria-current={name === section ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <button type="button" onClick={() => storeToken(null)}>
          Sign out
        </button>
      </header>
      <main>{pageAt(section, decode(id), Object.fromEntries(new URLSearchParams(search)))}</main>
    </>
  );
}

function show(): void {
  // The link from `rosterd console`. The token leaves the address bar at once.
  const linked = /^#token=(.+)/.exec(location.hash)?.[1];
  if (linked) {
    history.replaceState(null, "", location.pathname);
    storeToken(decode(linked));
  }
  render(storedToken() ? <Console /> : <SignIn />, document.getElementById("app") as HTMLElement);
}

logUncaughtErrors();
addEventListener("hashchange", () => {
  show();
  scrollTo(0, 0);
});
addEventListener("tokenchange", show);
show();
