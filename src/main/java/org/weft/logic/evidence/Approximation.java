package org.weft.logic.evidence;

import org.weft.logic.Signature;

/**
 * An answer to one of the paper's reachability problems, T*(A) or T*. It is checked to contain the
 * true answer.
 *
 * @param exact whether it is also known to contain nothing else
 * @param locallyFinite whether it is known that no execution goes through infinitely many
 *     configurations; the test is sufficient only, and is made for T*(A) only
 */
public record Approximation(
    Signature signature, Acceptor acceptor, boolean exact, String method, boolean locallyFinite) {}
