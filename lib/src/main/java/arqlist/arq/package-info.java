/** The paper's closed formulas: Propositions 1 and 2, and the bound of Section V. */
package arqlist.arq;
