/** How well a link does: exact averages, simulation, and the search for a good codebook. */
package arqlist.evaluation;
