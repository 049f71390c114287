package org.tacitrt.rules;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The bound that one reviewer applies at present, in place of the clinic's.
 *
 * @param decisions how many of that reviewer's decisions the rules were learned from
 */
public record ReviewerBound(String reviewer, double bound, int decisions) {
  private static final int MOST_KEYS = 1_000;

  /** Learning asks for the keys of the same few names for each decision and each rule. */
  private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

  public ReviewerBound {
    Require.present(reviewer, "reviewer");
    Require.that(!keyOf(reviewer).isEmpty(), "\"reviewer\" is empty");
    Require.number(bound, "bound");
  }

  /** Whether the name is this reviewer's, however it is spelt. */
  public boolean isOf(String name) {
    return reviewer.equals(name) || keyOf(reviewer).equals(keyOf(name));
  }

  private static String keyOf(String name) {
    if (KEYS.size() > MOST_KEYS) {
      KEYS.clear();
    }
    return KEYS.computeIfAbsent(name, ReviewerNames::key);
  }

  /** The bound in the rule's unit and without the name, such as "12.7 Gy, from 148 decisions". */
  public String text(Rule rule) {
    return RuleWords.level(rule, bound) + ", from " + Words.count(decisions, "decision");
  }
}
