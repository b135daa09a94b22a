package org.timbercheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;
import org.timbercheck.dialect.Rule;
import org.timbercheck.facts.Fact;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Problems;

/** One Drools session: the facts go in, the rules fire stage by stage, and what they say is in the ledger. */
final class Firing {
    /** No building needs this many firings per fact; a rule that joins everything with everything does. */
    private static final long MOST_FIRINGS_PER_FACT = 2000;

    /** Facts go in by batches, after each of which their worked-out columns are let go, so that memory stays small. */
    private static final int STATES_AT_ONCE = 2000;

    private static final double MOST_PAIRINGS = 1e7;
    private static final String TOO_MANY =
            "This rule matches far too many combinations of facts. Join its patterns by their element.";

    private final RuleBook book;
    private final Ledger ledger = new Ledger();
    private long firingsLeft;
    private @Nullable BoundRule last;

    private Firing(RuleBook book, int facts) {
        this.book = book;
        firingsLeft = MOST_FIRINGS_PER_FACT * (facts + 100L);
    }

    static Ledger run(RuleBook book, RuleCache cache, List<Fact> facts) {
        return new Firing(book, facts.size()).fire(cache, facts);
    }

    private Ledger fire(RuleCache cache, List<Fact> facts) {
        List<BoundRule> rules = book.ableToFire(facts);
        Map<Class<?>, Long> counts =
                facts.stream().collect(Collectors.groupingBy(Fact::getClass, Collectors.counting()));
        Problems problems = new Problems();
        rules.forEach(rule -> problems.attempt(rule::check));
        rules.forEach(rule -> limitPairings(rule.rule(), counts, problems));
        problems.stopIfAny();
        if (rules.isEmpty()) {
            return ledger;
        }
        Splitter splitter = new Splitter(rules);
        KieSession session = cache.base(
                        rules.stream().map(BoundRule::file).distinct().toList())
                .newKieSession();
        try {
            Check check = new Check(ledger, session::insert);
            session.setGlobal("check", check);
            List<Fact> batch = new ArrayList<>();
            int states = 0;
            for (int next = 0; next < facts.size(); next++) {
                Fact fact = facts.get(next);
                List<Fact> parts = splitter.split(fact);
                parts.forEach(session::insert);
                batch.add(fact);
                batch.addAll(parts);
                states += fact.scope().states().size();
                if (states > STATES_AT_ONCE || next == facts.size() - 1) {
                    session.fireAllRules(match -> mayFire(match, check));
                    batch.forEach(judged -> judged.scope().forget());
                    batch.clear();
                    states = 0;
                }
            }
            for (BoundRule rule : book.staged().stream().filter(rules::contains).toList()) {
                session.getAgenda().getAgendaGroup(rule.rule().id()).setFocus();
                session.fireAllRules(match -> mayFire(match, check));
            }
        } finally {
            session.dispose();
        }
        return ledger;
    }

    /** Drools builds every pairing before it fires one, so a rule that would drown in them is stopped beforehand. */
    private static void limitPairings(Rule rule, Map<Class<?>, Long> counts, Problems problems) {
        double pairings = rule.unjoined().stream()
                .mapToDouble(type -> counts.getOrDefault(type, 1L))
                .reduce(1, (one, other) -> one * other);
        if (pairings > MOST_PAIRINGS) {
            problems.add(rule.place(), TOO_MANY);
        }
    }

    /** Drools asks just before each firing, which is how {@code check} knows the rule. A replaced rule is turned away. */
    private boolean mayFire(Match match, Check check) {
        Optional<BoundRule> rule = book.compiledAs(match.getRule().getName());
        rule.ifPresent(check::begin);
        last = rule.orElse(last);
        if (--firingsLeft < 0 && last != null) {
            throw new BadInput(last.rule().place(), TOO_MANY);
        }
        return rule.isPresent();
    }
}
