package org.gyre.core.verification;

/** Cases with known answers: the {@code verificationSuites} extension point. */
public interface VerificationSuite {
    void run(Verifier verifier);
}
