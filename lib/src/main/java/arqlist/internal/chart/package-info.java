/** Scales, palettes, labels, XChart drawing and images. */
package arqlist.internal.chart;
