/** Binary linear codes, their exact weight distributions and their low-weight words. */
package arqlist.code;
