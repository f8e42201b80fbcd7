package org.weft.front.weft;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.Source;
import org.weft.front.hoa.HoaReader;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.InputException;
import org.weft.logic.Place;
import org.weft.logic.Variable;

/** The Büchi automata that a model takes from HOA files. */
final class HoaFiles {
  private final Source model;
  private final Symbols symbols;
  private final Ledger ledger;
  private final Names names;
  private final Map<String, Source> files = new HashMap<>();

  HoaFiles(Source model, Symbols symbols, Ledger ledger, Names names) {
    this.model = model;
    this.symbols = symbols;
    this.ledger = ledger;
    this.names = names;
  }

  Graph graph(Expr.Hoa hoa, Scope scope) {
    if (hoa.parameters().size() > 1) {
      throw new Refusal(
          hoa.parameters().get(1), "a 'buchi' from a file takes one parameter at most");
    }
    Position position =
        hoa.parameters().isEmpty()
            ? null
            : (Position) scope.find(hoa.parameters().get(0).getText());
    Source file = load(hoa.at());
    ledger.spend(hoa.at(), file.text().length() / 32);
    try {
      return HoaReader.read(file, (name, place) -> proposition(hoa.at(), name, place, position));
    } catch (InputException e) {
      for (Diagnostic error : e.errors()) {
        ledger.error(
            error.place() == null ? ledger.place(hoa.at()) : error.place(), error.message());
      }
      return new Graph(file.name(), List.of(), List.of(), List.of(), List.of());
    }
  }

  private Source load(Token quoted) {
    String name = quoted.getText().substring(1, quoted.getText().length() - 1);
    Source file = files.get(name);
    if (file != null) {
      return file;
    }
    try {
      Path path = model.folder().isPresent() ? model.folder().get().resolve(name) : Path.of(name);
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new Refusal(quoted, "cannot read " + path + ": it is not a plain file");
      }
      file = Source.read(path);
    } catch (InvalidPathException e) {
      throw new Refusal(quoted, Ledger.quote(quoted) + " is not a file's name on this system");
    } catch (InputException e) {
      Diagnostic error = e.errors().get(0);
      throw new Refusal(
          quoted, error.place() == null ? error.message() : error.place() + ": " + error.message());
    }
    files.put(name, file);
    return file;
  }

  private Formula proposition(Token file, String name, Place place, @Nullable Position position) {
    CommonToken at = new CommonToken(file);
    at.setType(WeftParser.NAME);
    at.setText(name);
    Variable variable = symbols.variable(name);
    Declaration.Macro macro = symbols.macro(name);
    boolean global =
        variable != null ? !variable.local() : macro != null && macro.parameters().isEmpty();
    try {
      Atom atom = new Atom();
      Term term =
          names.resolve(at, false, global ? null : position, Scope.of(Scope.Setting.LABEL), atom);
      return atom.close(Terms.asTruth(term, at));
    } catch (Refusal refusal) {
      ledger.error(place, refusal.reason());
      return Formula.TRUE;
    }
  }
}
