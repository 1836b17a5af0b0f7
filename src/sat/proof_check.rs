//! Checks varisat's proofs, with the separate checker that comes with it.
//!
//! The checker has a thread of its own. It borrows its listener for as long as it lives, it can read
//! a long proof while that is still being written, and should it panic, only the check fails.

use std::cell::RefCell;
use std::collections::HashSet;
use std::io::{self, Cursor, Read};
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};

use varisat::checker::{Checker, CheckerError, ProofTranscriptProcessor, ProofTranscriptStep};
use varisat::{CnfFormula, Lit};

use super::Stop;

/// A proof waits unread up to this size, as most searches end in a model and need no check.
const MOST_UNREAD_BYTES: usize = 1 << 20;

enum Part {
    Proof(Vec<u8>),
    /// Assumptions that the proof so far is said to refute.
    Claim(Vec<Lit>),
}

/// The check of one solver's proof. After one false step it confirms nothing more.
pub struct ProofChecker {
    /// The clauses from before the first search, which the proof leaves out.
    premises: CnfFormula,
    unread: Vec<u8>,
    checker: Option<(SyncSender<Part>, Receiver<bool>)>,
    stop: Stop,
}

impl ProofChecker {
    pub fn new(premises: CnfFormula, stop: &Stop) -> Self {
        Self { premises, unread: Vec::new(), checker: None, stop: stop.clone() }
    }

    pub fn record(&mut self, proof: &[u8]) {
        self.unread.extend_from_slice(proof);
        if self.unread.len() > MOST_UNREAD_BYTES {
            self.hand_over();
        }
    }

    /// Whether the proof so far shows that these assumptions cannot all hold. With none, that nothing can.
    pub fn confirms(&mut self, core: &[Lit]) -> bool {
        let (parts, verdicts) = self.hand_over();
        parts.send(Part::Claim(core.to_vec())).is_ok() && verdicts.recv() == Ok(true)
    }

    fn hand_over(&mut self) -> &(SyncSender<Part>, Receiver<bool>) {
        let checker = self.checker.get_or_insert_with(|| {
            let ((parts, incoming), (outgoing, verdicts)) =
                (mpsc::sync_channel(2), mpsc::channel());
            let (premises, stop) = (std::mem::take(&mut self.premises), self.stop.clone());
            // If the thread cannot start, or has ended, its channels are closed and every claim fails.
            let _ = std::thread::Builder::new()
                .spawn(move || check(&premises, &incoming, &outgoing, &stop));
            (parts, verdicts)
        });
        let _ = checker.0.send(Part::Proof(std::mem::take(&mut self.unread)));
        checker
    }
}

/// Answers each claim, until a step is false or nobody asks any more.
fn check(
    premises: &CnfFormula,
    parts: &Receiver<Part>,
    verdicts: &Sender<bool>,
    stop: &Stop,
) -> Option<()> {
    let refuted = RefCell::new(None);
    let mut listener = LastRefutation(&refuted);
    let mut checker = Checker::new();
    checker.add_transcript(&mut listener);
    checker.add_formula(premises).ok()?;
    loop {
        let mut proof = UpToClaim { parts, stop, bytes: Cursor::default(), claim: None };
        match checker.check_proof(&mut proof) {
            Ok(()) => proof.read_to_end(&mut Vec::new()).map(drop).ok()?,
            Err(CheckerError::ProofIncomplete { .. }) => {}
            Err(_) => return None,
        }
        let claim: HashSet<Lit> = proof.claim?.into_iter().collect();
        let follows = refuted
            .borrow()
            .as_ref()
            .is_some_and(|core| core.iter().all(|member| claim.contains(member)));
        verdicts.send(follows).ok()?;
    }
}

/// Keeps the assumptions that the checker last found to be refuted.
struct LastRefutation<'a>(&'a RefCell<Option<Vec<Lit>>>);

impl ProofTranscriptProcessor for LastRefutation<'_> {
    fn process_step(&mut self, step: &ProofTranscriptStep) -> anyhow::Result<()> {
        let core = match *step {
            ProofTranscriptStep::Unsat | ProofTranscriptStep::AddClause { clause: [] } => &[],
            ProofTranscriptStep::FailedAssumptions { failed_core } => failed_core,
            _ => return Ok(()),
        };
        self.0.replace(Some(core.to_vec()));
        Ok(())
    }
}

/// The proof as a stream that ends at the next claim.
struct UpToClaim<'a> {
    parts: &'a Receiver<Part>,
    stop: &'a Stop,
    bytes: Cursor<Vec<u8>>,
    claim: Option<Vec<Lit>>,
}

impl Read for UpToClaim<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.claim.is_none() {
            if self.stop.is_due() {
                return Err(io::Error::other("stopped"));
            }
            let count = self.bytes.read(into)?;
            if count > 0 {
                return Ok(count);
            }
            match self.parts.recv().map_err(io::Error::other)? {
                Part::Proof(bytes) => self.bytes = Cursor::new(bytes),
                Part::Claim(core) => self.claim = Some(core),
            }
        }
        Ok(0)
    }
}

#[cfg(test)]
mod tests {
    use varisat::{ExtendFormula, ProofFormat, Solver};

    use super::*;

    fn literals(numbers: &[isize]) -> Vec<Lit> {
        numbers.iter().map(|&number| Lit::from_dimacs(number)).collect()
    }

    fn formula(clauses: &[&[isize]]) -> CnfFormula {
        let mut formula = CnfFormula::new();
        clauses.iter().for_each(|clause| formula.add_clause(&literals(clause)));
        formula
    }

    const CHAIN: [&[isize]; 2] = [&[-1, 2], &[-2, -3]];

    /// An checker of the proof that 1 and 3 cannot both hold in `CHAIN`.
    fn checker_against(premises: &[&[isize]]) -> ProofChecker {
        let mut proof = Vec::new();
        let mut solver = Solver::new();
        solver.write_proof(&mut proof, ProofFormat::Varisat);
        solver.add_formula(&formula(&CHAIN));
        solver.assume(&literals(&[1, 3]));
        assert!(!solver.solve().unwrap());
        drop(solver);
        let mut checker = ProofChecker::new(formula(premises), &Stop::default());
        checker.record(&proof);
        checker
    }

    #[test]
    fn only_what_the_proof_shows_is_confirmed() {
        assert!(checker_against(&CHAIN).confirms(&literals(&[1, 3])));
        assert!(!checker_against(&CHAIN).confirms(&literals(&[1])));
        assert!(!checker_against(&CHAIN).confirms(&[]));
    }

    #[test]
    fn a_proof_of_another_formula_or_no_proof_at_all_confirms_nothing() {
        assert!(!checker_against(&[&[-1, 2], &[2, -3]]).confirms(&literals(&[1, 3])));
        for proof in [&[][..], &[0xff; 64], b"not a proof"] {
            let mut checker = ProofChecker::new(formula(&CHAIN), &Stop::default());
            checker.record(proof);
            assert!(!checker.confirms(&literals(&[1, 3])));
        }
    }
}
