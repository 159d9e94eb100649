import { defineModule } from "rosterd";

const WELCOME_CREDITS = 10;

/** Runs after the response to Clerk. A subscriber may be called twice for one event, so it sets the credits and does not add. */
export const welcome = defineModule({
  name: "welcome",
  compose({ subscribe, database }) {
    subscribe({
      name: "welcome-credits",
      on: "user.registered",
      async handle({ user }) {
        await database.query('update public."User" set credits = $1 where "clerkId" = $2 and credits = 0', [
          WELCOME_CREDITS,
          user.identityProviderUserId,
        ]);
      },
    });
  },
});
