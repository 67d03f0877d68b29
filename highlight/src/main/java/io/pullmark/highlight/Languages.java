package io.pullmark.highlight;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.fife.ui.rsyntaxtextarea.modes.ActionScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.Assembler6502TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.AssemblerX86TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSSTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSharpTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ClojureTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DartTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DelphiTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DockerTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DtdTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.EnvTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.FortranTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GroovyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HandlebarsTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HostsTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HtaccessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.IniTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JSPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JshintrcTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.KotlinTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LatexTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LispTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LuaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MakefileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MarkdownTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.NSISTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PHPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PerlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PowerShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PropertiesFileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ProtoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RustTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SASTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SQLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ScalaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TclTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TypeScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.UnixShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VhdlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VisualBasicTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.WindowsBatchTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.XMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.YamlTokenMaker;
import org.jspecify.annotations.Nullable;

/** The languages, by the names that fences give them. */
final class Languages {
  /**
   * Lambdas, since a method reference would load a lexer or compile rules before they are needed.
   */
  static final List<Language> ALL =
      List.of(
          Language.of("actionscript as3", () -> new ActionScriptTokenMaker()),
          Language.of("asm assembly nasm x86asm", () -> new AssemblerX86TokenMaker()),
          Language.of("asm6502 6502", () -> new Assembler6502TokenMaker()),
          Language.of("batch bat cmd dos", () -> new WindowsBatchTokenMaker()),
          Language.of("c h", () -> new CTokenMaker()),
          Language.of("clojure clj cljs edn", () -> new ClojureTokenMaker()),
          Language.of(
              "console shell-session sh-session shellsession",
              () -> new UnixShellTokenMaker(),
              TouchUps.CONSOLE),
          Language.of("cpp c++ cc cxx hpp", () -> new CPlusPlusTokenMaker(), TouchUps.CPP),
          Language.of("csharp cs c#", () -> new CSharpTokenMaker()),
          Language.of("css", () -> new CSSTokenMaker()),
          Language.of("d dlang", () -> new DTokenMaker()),
          Language.of("dart", () -> new DartTokenMaker()),
          Language.paintedBy(
              "diff patch udiff", (code, canvas) -> Grammars.DIFF.paint(code, canvas)),
          Language.of("dockerfile docker containerfile", () -> new DockerTokenMaker()),
          Language.of("dtd", () -> new DtdTokenMaker()),
          Language.of("env dotenv", () -> new EnvTokenMaker()),
          Language.of("fortran f90 f95", () -> new FortranTokenMaker()),
          Language.of("go golang", () -> new GoTokenMaker(), TouchUps.GO),
          Language.paintedBy("graphql gql", (code, canvas) -> Grammars.GRAPHQL.paint(code, canvas)),
          Language.of("groovy gradle", () -> new GroovyTokenMaker()),
          Language.of("handlebars hbs mustache", () -> new HandlebarsTokenMaker()),
          Language.paintedBy(
              "hcl terraform tf tfvars", (code, canvas) -> Grammars.HCL.paint(code, canvas)),
          Language.of("hosts", () -> new HostsTokenMaker()),
          Language.of("htaccess apache apacheconf", () -> new HtaccessTokenMaker()),
          Language.of("html htm xhtml vue svelte", () -> new HTMLTokenMaker()),
          Language.of("ini cfg editorconfig gitconfig", () -> new IniTokenMaker()),
          Language.of("java", () -> new JavaTokenMaker()),
          Language.of("javascript js jsx mjs cjs node", () -> new JavaScriptTokenMaker()),
          // The lexer for .jshintrc is the one for JSON, with comments.
          Language.paintedBy(
              "jinja jinja2 j2 django htmldjango twig nunjucks njk",
              (code, canvas) -> JinjaPainter.paint(code, canvas)),
          Language.of("json jsonc json5 jsonl", () -> new JshintrcTokenMaker()),
          Language.of("jsp", () -> new JSPTokenMaker()),
          Language.of("kotlin kt kts", () -> new KotlinTokenMaker()),
          Language.of("latex tex", () -> new LatexTokenMaker()),
          Language.of("less scss", () -> new LessTokenMaker()),
          Language.of("lisp elisp emacs-lisp scheme", () -> new LispTokenMaker()),
          Language.of("lua", () -> new LuaTokenMaker()),
          Language.of("makefile make mk", () -> new MakefileTokenMaker()),
          Language.of("markdown md", () -> new MarkdownTokenMaker()),
          Language.paintedBy(
              "nginx nginxconf", (code, canvas) -> Grammars.NGINX.paint(code, canvas)),
          Language.of("nsis nsi", () -> new NSISTokenMaker()),
          Language.of("pascal delphi pas", () -> new DelphiTokenMaker()),
          Language.of("perl pl pm", () -> new PerlTokenMaker()),
          Language.paintedBy("php", new LexerPainter(() -> new PHPTokenMaker(), List.of(), "<?")),
          Language.of("powershell ps1 pwsh", () -> new PowerShellTokenMaker(), TouchUps.POWERSHELL),
          Language.of("properties", () -> new PropertiesFileTokenMaker()),
          Language.of("protobuf proto", () -> new ProtoTokenMaker()),
          Language.of("python py py3 python3", () -> new PythonTokenMaker()),
          Language.of("ruby rb", () -> new RubyTokenMaker()),
          Language.of("rust rs", () -> new RustTokenMaker(), TouchUps.RUST),
          Language.of("sas", () -> new SASTokenMaker()),
          Language.of("scala sbt", () -> new ScalaTokenMaker()),
          Language.of("shell sh bash zsh ksh", () -> new UnixShellTokenMaker(), TouchUps.SHELL),
          Language.paintedBy(
              "solidity sol", (code, canvas) -> Grammars.SOLIDITY.paint(code, canvas)),
          Language.of("sql mysql postgresql postgres sqlite", () -> new SQLTokenMaker()),
          Language.paintedBy("swift", (code, canvas) -> Grammars.SWIFT.paint(code, canvas)),
          Language.of("tcl", () -> new TclTokenMaker()),
          Language.of("toml", () -> new PythonTokenMaker(), TouchUps.TOML),
          Language.of("typescript ts tsx mts cts", () -> new TypeScriptTokenMaker()),
          Language.of("vb vbnet vba visualbasic", () -> new VisualBasicTokenMaker()),
          Language.of("vhdl vhd", () -> new VhdlTokenMaker()),
          Language.of("xml svg xsd xsl xslt plist rss", () -> new XMLTokenMaker()),
          Language.of("yaml yml", () -> new YamlTokenMaker(), TouchUps.YAML));

  private static final NavigableMap<String, Language> BY_NAME = index();

  private Languages() {}

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  /** Returns the language that an info word starts with, whatever options follow. */
  static @Nullable Language find(String infoWord) {
    return BY_NAME.get(nameIn(infoWord));
  }

  /** Returns the name that an info word starts with, in lower case. */
  static String nameIn(String infoWord) {
    int end = 0;
    while (end < infoWord.length() && isNameChar(infoWord.charAt(end))) {
      end++;
    }
    return infoWord.substring(0, end).toLowerCase(Locale.ROOT);
  }

  private static boolean isNameChar(char c) {
    return Character.isLetterOrDigit(c) || "+#-_".indexOf(c) >= 0;
  }

  private static NavigableMap<String, Language> index() {
    NavigableMap<String, Language> byName = new TreeMap<>();
    for (Language language : ALL) {
      for (String name : language.names()) {
        byName.put(name, language);
      }
    }
    return Collections.unmodifiableNavigableMap(byName);
  }
}
