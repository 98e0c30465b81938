/** Scales, palettes, labels, XChart drawing and images. */
package arqlist.notebook.internal.chart;
