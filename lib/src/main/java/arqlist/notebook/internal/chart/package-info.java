/** Draws a table of numbers as a PNG image with XChart. {@link Drawing} is the place to start. */
package arqlist.notebook.internal.chart;
