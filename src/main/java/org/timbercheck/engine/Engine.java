package org.timbercheck.engine;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.timbercheck.calc.Facts;
import org.timbercheck.dialect.Rule;
import org.timbercheck.facts.Fact;
import org.timbercheck.findings.Result;
import org.timbercheck.project.Project;
import org.timbercheck.standards.Code;
import org.timbercheck.standards.Library;

/** Judges facts by the rules of a library. Safe to share between threads. */
public final class Engine {
    private static final int MOST_BOOKS_KEPT = 16;

    private final RuleFiles files;
    private final RuleCache cache;
    private final Map<Code, RuleBook> books = new LinkedHashMap<>();

    /** A result, with the rules that spoke in it. */
    public record Judgement(Result result, Set<Rule> reached) {}

    public Engine(Library library, List<Class<? extends Fact>> factTypes, RuleCache cache) {
        files = new RuleFiles(library, factTypes);
        this.cache = cache;
    }

    public RuleFiles files() {
        return files;
    }

    public RuleCache cache() {
        return cache;
    }

    public synchronized RuleBook book(Code code) {
        RuleBook book = books.get(code);
        if (book == null) {
            book = new RuleBook(code, files);
            books.put(code, book);
            if (books.size() > MOST_BOOKS_KEPT) {
                books.remove(books.keySet().iterator().next());
            }
        }
        return book;
    }

    public Judgement judge(Project project, Facts facts, boolean verifiedOnly) {
        RuleBook book = book(project.code());
        Ledger ledger = Firing.run(book, cache, facts.all());
        Result result = new Assessment(project, facts, verifiedOnly).of(book, ledger, files.dropped());
        Set<Rule> reached = Collections.newSetFromMap(new IdentityHashMap<>());
        ledger.reached().forEach(rule -> reached.add(rule.rule()));
        return new Judgement(result, reached);
    }
}
