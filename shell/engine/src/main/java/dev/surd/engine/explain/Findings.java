package dev.surd.engine.explain;

import dev.surd.engine.result.Explanation;
import java.util.List;

/**
 * All that an inquiry found.
 *
 * @param notFound the methods that are neither in an explanation of one stage nor excluded
 * @param searched how far the search went, in words
 */
public record Findings(
        Explanation explanation, List<Account> accounts, List<String> notFound, List<NearMiss> near, String searched) {}
