/** Takes a chapter's number, recomputes its claims, and gives the verdicts for the scoreboard. */
package arqlist.notebook.internal.claims;
