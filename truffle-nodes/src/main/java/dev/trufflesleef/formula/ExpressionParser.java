package dev.trufflesleef.formula;

import dev.trufflesleef.kernel.MathFunction;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Operator;
import dev.trufflesleef.program.ProgramBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Parses an expression straight into steps. Each method returns the position of the step that holds its value.
 *
 * <pre>
 * expression = chain ["?" expression ":" expression]
 * chain      = unary {infix unary}
 * unary      = ("-" | "+" | "!") unary | primary ["**" unary]
 * primary    = number | name | function "(" [expression {"," expression}] ")" | "(" expression ")"
 * </pre>
 */
final class ExpressionParser {
    private final Tokens tokens;
    private final ProgramBuilder builder;
    private final Scope scope;
    private final Limits limits;

    /** An operator whose right side is still to come, and its left side, which began at {@code first}. */
    private record Waiting(Token first, int left, Infix infix) {}

    ExpressionParser(Tokens tokens, ProgramBuilder builder, Scope scope) {
        this.tokens = tokens;
        this.builder = builder;
        this.scope = scope;
        this.limits = new Limits(tokens);
    }

    int parse() {
        Token first = tokens.peek();
        int condition = chain();
        if (!tokens.peek().is("?")) {
            return condition;
        }
        limits.enter(tokens.next());
        int whereTrue = parse();
        tokens.expect(":");
        int whereFalse = parse();
        limits.leave();
        return node(first).apply(Operator.SELECT, builder.truth(condition), whereTrue, whereFalse);
    }

    /** Operators wait on a stack of their own, as recursing for each precedence would multiply the depth of Java's. */
    private int chain() {
        Deque<Waiting> waiting = new ArrayDeque<>();
        while (true) {
            Token first = tokens.peek();
            int value = unary();
            Infix next = Infix.of(tokens.peek());
            while (!waiting.isEmpty() && (next == null || waiting.peek().infix().precedence() >= next.precedence())) {
                Waiting ready = waiting.pop();
                if (next != null && next.isComparison() && ready.infix().precedence() == next.precedence()) {
                    throw tokens.error(tokens.peek(), "comparisons do not chain; join them with &&");
                }
                first = ready.first();
                value = ready.infix().build(node(first), ready.left(), value);
            }
            if (next == null) {
                return value;
            }
            tokens.next();
            waiting.push(new Waiting(first, value, next));
        }
    }

    private int unary() {
        Token first = tokens.peek();
        if (first.is("+")) {
            return operand();
        }
        if (first.is("-")) {
            int operand = operand();
            return node(first).apply(Operator.NEGATE, operand);
        }
        if (first.is("!")) {
            int operand = operand();
            return node(first).apply(Operator.EQUAL, operand, builder.literal(0));
        }
        int base = primary();
        if (!tokens.peek().is("**")) {
            return base;
        }
        int exponent = operand();
        return node(first).call("pow", base, exponent);
    }

    /** Consumes an operator that groups from the right, and what follows it. */
    private int operand() {
        limits.enter(tokens.next());
        int operand = unary();
        limits.leave();
        return operand;
    }

    private int primary() {
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.NUMBER) {
            tokens.next();
            return node(first).literal(first.number());
        }
        if (first.kind() == Token.Kind.NAME) {
            return tokens.peek(1).is("(") || tokens.peek(1).is(".") ? call() : variable();
        }
        if (!first.is("(")) {
            throw tokens.expected("a number, a name or '('");
        }
        limits.enter(tokens.next());
        int value = parse();
        tokens.expect(")");
        limits.leave();
        return value;
    }

    private int variable() {
        Token name = tokens.next();
        node(name);
        return scope.value(name);
    }

    private int call() {
        Token first = tokens.peek();
        Callee callee = scope.function();
        List<Integer> arguments = new ArrayList<>();
        limits.enter(tokens.peek());
        tokens.expect("(");
        if (!tokens.accept(")")) {
            do {
                arguments.add(parse());
            } while (tokens.accept(","));
            tokens.expect(")");
        }
        limits.leave();
        checkCall(first, callee, arguments.size());
        return node(first).call(callee, arguments);
    }

    private void checkCall(Token at, Callee callee, int argumentCount) {
        MathFunction function = callee.function();
        if (function.results().size() > 1) {
            throw tokens.error(at, callee.name() + " has two results, so a formula cannot call it");
        }
        if (argumentCount != function.arity()) {
            String takes = function.arity() + (function.arity() == 1 ? " argument" : " arguments");
            throw tokens.error(at, callee.name() + " takes " + takes + " but is given " + argumentCount);
        }
    }

    /** Counts the node that began at {@code first} and has just ended, and readies the builder for its steps. */
    private ProgramBuilder node(Token first) {
        limits.countNode(first);
        return builder.at(tokens.since(first));
    }
}
