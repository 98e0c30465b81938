/** The computed verdicts behind the scoreboard. */
package arqlist.notebook.internal.claims;
