/** Tables, charts and progress bars for Jupyter's Java kernels, and the scoreboard of claims. */
package arqlist.notebook;
