package org.limitset.engine.internal.network.edges;

import java.util.List;
import java.util.stream.IntStream;

/** A family on one clique, ready to be fitted under each of its tail shapes. */
@FunctionalInterface
interface CliqueFitter {
    Candidate under(int shape);

    /** Joins the fitters of a clique's pairs. */
    static CliqueFitter byPairs(List<CliqueFitter> pairs) {
        return pairs.size() == 1
                ? pairs.get(0)
                : shape -> counts -> new Pairs(IntStream.range(0, pairs.size())
                        .mapToObj(p -> pairs.get(p).under(shape).fit(counts.subList(p, p + 1)))
                        .toList());
    }

    /**
     * The fits of a clique's pairs.
     *
     * @param parts one for each
     */
    record Pairs(List<Candidate.Fitted> parts) implements Candidate.Fitted {
        @Override
        public double logLikelihood() {
            return parts.stream().mapToDouble(Candidate.Fitted::logLikelihood).sum();
        }

        @Override
        public double score(List<Counts> counts) {
            return IntStream.range(0, parts.size())
                    .mapToDouble(p -> parts.get(p).score(counts.subList(p, p + 1)))
                    .sum();
        }

        @Override
        public List<Member> members() {
            return parts.stream().flatMap(part -> part.members().stream()).toList();
        }

        @Override
        public List<Member> rounded() {
            return parts.stream().flatMap(part -> part.rounded().stream()).toList();
        }

        @Override
        public boolean converged() {
            return parts.stream().allMatch(Candidate.Fitted::converged);
        }
    }
}
