/** The computed verdicts behind the scoreboard. */
package arqlist.internal.claims;
