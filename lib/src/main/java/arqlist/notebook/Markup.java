package arqlist.notebook;

import java.util.Base64;

/** A finished piece of HTML, and the plain text that stands for it elsewhere. */
record Markup(String html, String text) implements Html {
  /** Keeps MathJax from reading a dollar sign in users' text as the start of a formula. */
  static final String NO_MATH = "class=\"arqlist mathjax_ignore tex2jax_ignore\"";

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String dataUri(String type, byte[] bytes) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  static Markup paragraph(String text) {
    return new Markup(
        "<p " + NO_MATH + " style=\"overflow-wrap:anywhere\">" + escape(text) + "</p>", text);
  }

  @Override
  public String toString() {
    return text;
  }
}
