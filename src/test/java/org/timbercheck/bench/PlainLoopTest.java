package org.timbercheck.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.testing.Projects;

class PlainLoopTest {
    @Test
    void theRulesAgreeWithAnIndependentLoopOnRandomMembers(@TempDir Path temp) throws IOException {
        TowerBlock tower = TowerBlock.of(30);
        assertThat(PlainLoop.largestGap(PlainLoop.check(tower), Projects.check(tower.writeTo(temp))))
                .isLessThan(1e-9);
    }
}
