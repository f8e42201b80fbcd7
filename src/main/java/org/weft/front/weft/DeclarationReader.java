package org.weft.front.weft;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.weft.front.Mismatch;
import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.front.weft.syntax.WeftLexer;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Step;

/** Parses the declarations one by one, so that an error in one leaves the next readable. */
final class DeclarationReader {
  private final Ledger ledger;
  private final ExprReader exprs;
  private final List<Declaration> declarations = new ArrayList<>();

  private DeclarationReader(Ledger ledger) {
    this.ledger = ledger;
    this.exprs = new ExprReader(ledger);
  }

  /** The declarations in their order; throws {@link InputException} if one is malformed. */
  static List<Declaration> read(Source source, Ledger ledger) {
    TokenStream tokens =
        Parsing.tokens(source, new WeftLexer(CharStreams.fromString(source.text())));
    SoftKeywords.mark(tokens);
    WeftParser parser = Parsing.prepare(source, new WeftParser(tokens));
    DeclarationReader reader = new DeclarationReader(ledger);
    while (tokens.LA(1) != Token.EOF) {
      reader.readNext(parser, tokens);
    }
    ledger.stopOnErrors();
    if (reader.exprs.quantifiesReals()) {
      reader.declarations.add(new Declaration.RealQuantifier());
    }
    return reader.declarations;
  }

  private void readNext(WeftParser parser, TokenStream tokens) {
    int start = tokens.index();
    try {
      WeftParser.DeclarationContext tree = parser.declaration();
      if (tokens.LA(1) == Token.EOF || SoftKeywords.startsDeclaration(tokens.LA(1))) {
        add(tree);
      } else {
        new SyntaxErrors(ledger, tokens, start, null).report();
      }
    } catch (Mismatch mismatch) {
      new SyntaxErrors(ledger, tokens, start, mismatch).report();
    } catch (Refusal refusal) {
      ledger.error(refusal);
      ledger.resume(0);
    }
  }

  private void add(WeftParser.DeclarationContext tree) {
    if (tree instanceof WeftParser.SystemNameContext c) {
      String text = c.getText().substring(c.start.getText().length());
      declarations.add(
          new Declaration.SystemName(
              c.start, c.STRING() == null ? text : text.substring(1, text.length() - 1)));
    } else if (tree instanceof WeftParser.VariablesContext c) {
      TypeSyntax type = ExprReader.type(c.type());
      for (Token name : ExprReader.names(c.names())) {
        declarations.add(new Declaration.State(name, name.getText(), c.LOCAL() != null, type));
      }
    } else if (tree instanceof WeftParser.LettersContext c) {
      TypeSyntax type = new TypeSyntax.Values(c.start, ExprReader.names(c.names()));
      declarations.add(new Declaration.State(c.start, "letter", true, type));
    } else if (tree instanceof WeftParser.InfiniteWordsContext c) {
      declarations.add(new Declaration.InfiniteWords(c.start));
    } else if (tree instanceof WeftParser.ConstraintContext c) {
      declarations.add(new Declaration.Constraint(c.start, exprs.expr(c.expr())));
    } else if (tree instanceof WeftParser.PropertyContext c) {
      declarations.add(new Declaration.Claim(ExprReader.name(c.NAME()), exprs.expr(c.expr())));
    } else if (tree instanceof WeftParser.DefineContext c) {
      addMacro(c.start, c.NAME(), c.parameters(), exprs.expr(c.expr()));
    } else if (tree instanceof WeftParser.StepContext c) {
      addStep(c);
    } else if (tree instanceof WeftParser.AutomatonContext c) {
      addAutomaton(c);
    } else {
      addBuchi((WeftParser.BuchiContext) tree);
    }
  }

  private void addMacro(
      Token keyword,
      TerminalNode name,
      WeftParser.@Nullable ParametersContext parameters,
      Expr body) {
    declarations.add(
        new Declaration.Macro(
            keyword,
            ExprReader.name(name),
            parameters(parameters),
            body,
            null,
            Step.Fairness.NONE));
  }

  private static List<Token> parameters(WeftParser.@Nullable ParametersContext tree) {
    return tree == null || tree.names() == null ? List.of() : ExprReader.names(tree.names());
  }

  private void addStep(WeftParser.StepContext tree) {
    Step.Fairness weak = tree.FAIR() == null ? Step.Fairness.NONE : Step.Fairness.WEAK;
    Expr body;
    List<Declaration.Update> updates = null;
    if (tree.relation != null) {
      body = exprs.expr(tree.relation);
    } else {
      CommonToken always = new CommonToken(tree.start);
      always.setType(WeftParser.TRUE);
      body = tree.guard == null ? new Expr.Literal(always) : exprs.expr(tree.guard);
      updates = new ArrayList<>();
      for (WeftParser.UpdateContext update : tree.update()) {
        updates.add(update(update));
      }
    }
    declarations.add(
        new Declaration.Macro(
            tree.STEP().getSymbol(),
            ExprReader.name(tree.NAME()),
            parameters(tree.parameters()),
            body,
            updates,
            tree.STRONGLY() == null ? weak : Step.Fairness.STRONG));
  }

  private Declaration.Update update(WeftParser.UpdateContext tree) {
    List<Declaration.Loop> loops = new ArrayList<>();
    for (WeftParser.LoopContext loop : tree.loop()) {
      List<Token> variables = ExprReader.names(loop.names());
      for (int k = 0; k < variables.size(); k++) {
        boolean guarded = k == variables.size() - 1 && loop.expr() != null;
        loops.add(new Declaration.Loop(variables.get(k), guarded ? exprs.expr(loop.expr()) : null));
      }
    }
    return new Declaration.Update(
        loops,
        new Expr.Name(
            tree.NAME().getSymbol(), false, tree.index == null ? null : exprs.expr(tree.index)),
        tree.ASSIGN().getSymbol(),
        tree.value == null ? null : exprs.expr(tree.value));
  }

  private void addAutomaton(WeftParser.AutomatonContext tree) {
    List<Machine.Edge> edges = new ArrayList<>();
    for (WeftParser.LetterEdgeContext edge : tree.letterEdge()) {
      for (WeftParser.ItemContext item : edge.item()) {
        edges.add(new Machine.Edge(edge.start, edge.state(1).start, exprs.patterns().label(item)));
      }
    }
    Machine machine = machine(tree.NAME().getSymbol(), tree.marks(), edges);
    Expr body = new Expr.Word(machine.name(), new Pattern.Automaton(machine));
    addMacro(tree.start, tree.NAME(), tree.parameters(), body);
  }

  private void addBuchi(WeftParser.BuchiContext tree) {
    List<Machine.Edge> edges = new ArrayList<>();
    for (WeftParser.EdgeContext edge : tree.edge()) {
      edges.add(new Machine.Edge(edge.start, edge.state(1).start, exprs.expr(edge.expr())));
    }
    Token name = tree.NAME().getSymbol();
    Expr body =
        tree.STRING() == null
            ? new Expr.Buchi(name, machine(name, tree.marks(), edges))
            : new Expr.Hoa(tree.STRING().getSymbol(), parameters(tree.parameters()));
    addMacro(tree.start, tree.NAME(), tree.parameters(), body);
  }

  private static Machine machine(
      Token name, List<WeftParser.MarksContext> marks, List<Machine.Edge> edges) {
    List<Token> starts = new ArrayList<>();
    List<Token> accepting = new ArrayList<>();
    for (WeftParser.MarksContext mark : marks) {
      List<Token> marked = mark.start.getType() == WeftParser.START ? starts : accepting;
      for (WeftParser.StateContext state : mark.state()) {
        marked.add(state.start);
      }
    }
    if (starts.isEmpty()) {
      throw new Refusal(name, Ledger.quote(name) + " has no start state; name one with 'start'");
    }
    return new Machine(name, starts, accepting, edges);
  }
}
