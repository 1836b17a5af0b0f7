//! Checks varisat's UNSAT results with the independent proof checker that comes with it.
//!
//! The solver's side records the proof as it is written. After an UNSAT result it makes a *claim*:
//! that the proof so far refutes a certain set of assumptions. The checker replays the proof up to
//! that point and answers true or false. Later claims continue from there.
//!
//! The checker runs on a thread of its own, for three reasons. It borrows its listener for as long
//! as it lives, so the two cannot be stored in one struct. It can read a long proof while that is
//! still being written. And if it panics, only the check fails.

use std::cell::RefCell;
use std::collections::HashSet;
use std::io::{self, Cursor, Read};
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};

use varisat::checker::{Checker, CheckerError, ProofTranscriptProcessor, ProofTranscriptStep};
use varisat::{CnfFormula, Lit};

use super::stop::Stop;

/// The proof is buffered up to this size before it is sent to the checker. Most searches are short
/// and end in a model, so they never start the thread.
const MAX_BUFFERED_BYTES: usize = 1 << 20;

/// What the solver's side sends to the checker's thread.
enum Message {
    /// The next bytes of the proof.
    Proof(Vec<u8>),
    /// Assumptions that the proof so far is claimed to refute. The thread answers with a verdict.
    Claim(Vec<Lit>),
}

/// Checks the proof of one varisat instance. After an invalid step it confirms nothing more.
pub struct ProofChecker {
    /// The clauses added before the first search, which varisat leaves out of the proof. They move
    /// to the thread when it starts.
    premises: CnfFormula,
    /// The part of the proof that has not been sent yet.
    buffer: Vec<u8>,
    thread: Option<CheckerThread>,
    stop: Stop,
}

impl ProofChecker {
    pub fn new(premises: CnfFormula, stop: &Stop) -> Self {
        Self { premises, buffer: Vec::new(), thread: None, stop: stop.clone() }
    }

    /// Appends bytes to the proof.
    pub fn record(&mut self, proof: &[u8]) {
        self.buffer.extend_from_slice(proof);
        if self.buffer.len() > MAX_BUFFERED_BYTES {
            self.send_buffer();
        }
    }

    /// Whether the proof so far shows that the assumptions in `core` cannot all be true. An empty
    /// core claims that the formula itself is UNSAT. This waits for the checker.
    pub fn confirms(&mut self, core: &[Lit]) -> bool {
        let thread = self.send_buffer();
        thread.messages.send(Message::Claim(core.to_vec())).is_ok()
            && thread.verdicts.recv() == Ok(true)
    }

    /// Sends the buffered proof to the thread, which is started if necessary.
    fn send_buffer(&mut self) -> &CheckerThread {
        let thread = self.thread.get_or_insert_with(|| {
            CheckerThread::start(std::mem::take(&mut self.premises), self.stop.clone())
        });
        let _ = thread.messages.send(Message::Proof(std::mem::take(&mut self.buffer)));
        thread
    }
}

/// The channels to and from the checker's thread. If the thread could not start or has ended, they
/// are closed and every claim fails, so no other error handling is needed.
struct CheckerThread {
    messages: SyncSender<Message>,
    verdicts: Receiver<bool>,
}

impl CheckerThread {
    fn start(premises: CnfFormula, stop: Stop) -> Self {
        // The channel is bounded so that a proof cannot pile up in memory faster than it is read.
        let (messages, message_receiver) = mpsc::sync_channel(2);
        let (verdict_sender, verdicts) = mpsc::channel();
        let _ = std::thread::Builder::new()
            .spawn(move || answer_claims(&premises, &message_receiver, &verdict_sender, &stop));
        Self { messages, verdicts }
    }
}

/// The body of the thread. It returns when a proof step is invalid, the stop is due, or the other
/// side has gone. The return type only serves the `?` operator.
fn answer_claims(
    premises: &CnfFormula,
    messages: &Receiver<Message>,
    verdicts: &Sender<bool>,
    stop: &Stop,
) -> Option<()> {
    let last_refuted = RefCell::new(None);
    let mut listener = RefutationListener { last_refuted: &last_refuted };
    let mut checker = Checker::new();
    checker.add_transcript(&mut listener);
    checker.add_formula(premises).ok()?;
    loop {
        let mut proof = ProofReader { messages, stop, bytes: Cursor::default(), claim: None };
        match checker.check_proof(&mut proof) {
            // The proof was closed. Read on to get the claim that follows it.
            Ok(()) => {
                proof.read_to_end(&mut Vec::new()).ok()?;
            }
            // This is the usual case: all steps up to the claim are valid, and more may follow.
            Err(CheckerError::ProofIncomplete { .. }) => {}
            Err(_) => return None,
        }
        // The claim holds if it includes all the assumptions that the checker saw refuted.
        let claim: HashSet<Lit> = proof.claim?.into_iter().collect();
        let is_confirmed = match &*last_refuted.borrow() {
            Some(core) => core.iter().all(|literal| claim.contains(literal)),
            None => false,
        };
        verdicts.send(is_confirmed).ok()?;
    }
}

/// Follows the steps that the checker has verified, and keeps the latest refutation.
struct RefutationListener<'a> {
    /// The assumptions last shown to be UNSAT. The list is empty if the formula itself is.
    last_refuted: &'a RefCell<Option<Vec<Lit>>>,
}

impl ProofTranscriptProcessor for RefutationListener<'_> {
    fn process_step(&mut self, step: &ProofTranscriptStep) -> anyhow::Result<()> {
        let core = match *step {
            ProofTranscriptStep::Unsat | ProofTranscriptStep::AddClause { clause: [] } => &[],
            ProofTranscriptStep::FailedAssumptions { failed_core } => failed_core,
            _ => return Ok(()),
        };
        self.last_refuted.replace(Some(core.to_vec()));
        Ok(())
    }
}

/// Reads the proof from the channel as a stream of bytes that ends at the next claim.
struct ProofReader<'a> {
    messages: &'a Receiver<Message>,
    stop: &'a Stop,
    /// The piece of the proof that is being read.
    bytes: Cursor<Vec<u8>>,
    /// The claim that ended the stream, once it has arrived.
    claim: Option<Vec<Lit>>,
}

impl Read for ProofReader<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.claim.is_none() {
            if self.stop.is_due() {
                return Err(io::Error::other("stopped"));
            }
            let count = self.bytes.read(into)?;
            if count > 0 {
                return Ok(count);
            }
            match self.messages.recv().map_err(io::Error::other)? {
                Message::Proof(bytes) => self.bytes = Cursor::new(bytes),
                Message::Claim(core) => self.claim = Some(core),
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
        for clause in clauses {
            formula.add_clause(&literals(clause));
        }
        formula
    }

    /// Variable 1 implies 2, and 2 implies the negation of 3.
    const CHAIN: [&[isize]; 2] = [&[-1, 2], &[-2, -3]];

    /// A checker that has these premises, and the proof that 1 and 3 cannot both be true in
    /// `CHAIN`.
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
