package org.timbercheck.calc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.timbercheck.project.Entry;
import org.timbercheck.project.Kind;
import org.timbercheck.project.Project;
import org.timbercheck.standards.Scope;

/** A project as calculators see it: its entries, and for each the scope in which the standards are worked out. */
public final class Design {
    public static final String GRADES = "grades";

    private final Project project;
    private final Scope site;
    private final Map<Class<?>, Object> shared = new HashMap<>();

    public Design(Project project) {
        this.project = project;
        site = project.code()
                .scope()
                .withAll(project.single(Kind.PROJECT).inputs())
                .withAll(project.single(Kind.SITE).inputs());
    }

    public Project project() {
        return project;
    }

    public List<Entry> all(String kind) {
        return project.all(kind);
    }

    /** With the keys at the top of the file and those of the site as inputs. */
    public Scope scope() {
        return site;
    }

    /** Adds the entry's own single values, the properties of its grade if the project declares that, and its {@code set}. */
    public Scope scope(Entry entry) {
        Scope scope = site.withAll(entry.inputs());
        if (entry.kind().key("grade").isPresent() && entry.has("grade")) {
            scope = withGrade(scope, entry.text("grade").orElseThrow());
        }
        return entry.kind().key("set").isPresent() ? scope.overriding(entry.byName("set")) : scope;
    }

    public Scope withGrade(Scope scope, String grade) {
        Scope graded = scope.with("grade", grade);
        return project.find(GRADES, grade)
                .map(declared -> graded.overriding(declared.inputs()))
                .orElse(graded);
    }

    /** Something that several calculators need and that is worked out once per project, such as the wind on the building. */
    public <T> T shared(Class<T> type, Function<Design, T> make) {
        Object known = shared.get(type);
        if (known == null) {
            known = make.apply(this);
            shared.put(type, known);
        }
        return type.cast(known);
    }
}
