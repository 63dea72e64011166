//! What has been worked out from the bytes of files, kept from one reading of a workbook to the next.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Problem;

/// It holds one version of each file: other bytes under the same name take its place.
#[derive(Default)]
pub struct Memo(Mutex<HashMap<String, FileMemo>>);

/// What one version of a file gave.
struct FileMemo {
    bytes: Arc<[u8]>,
    answers: HashMap<(TypeId, String), Box<dyn Any + Send>>,
}

impl FileMemo {
    fn is_of(&self, bytes: &Arc<[u8]>) -> bool {
        Arc::ptr_eq(&self.bytes, bytes) || self.bytes == *bytes
    }
}

impl Memo {
    /// What `work` gives, which must follow from the file's name, its bytes and `question` alone. A fault is not kept.
    pub fn answer<T: Clone + Send + 'static>(
        &self,
        file: &str,
        bytes: &Arc<[u8]>,
        question: String,
        work: impl FnOnce() -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let key = (TypeId::of::<T>(), question);
        if let Some(known) = self.files().get(file).filter(|known| known.is_of(bytes))
            && let Some(answer) = known.answers.get(&key)
            && let Some(answer) = answer.downcast_ref::<T>()
        {
            return Ok(answer.clone());
        }
        // The lock is not held here, since `work` may ask other questions.
        let answer = work()?;
        let mut files = self.files();
        files.retain(|name, known| name != file || known.is_of(bytes));
        let known = files.entry(file.into()).or_insert_with(|| FileMemo {
            bytes: bytes.clone(),
            answers: HashMap::new(),
        });
        known.answers.insert(key, Box::new(answer.clone()));
        Ok(answer)
    }

    /// Forgets every other file.
    pub fn retain(&self, is_wanted: impl Fn(&str) -> bool) {
        self.files().retain(|name, _| is_wanted(name));
    }

    fn files(&self) -> MutexGuard<'_, HashMap<String, FileMemo>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The answer, which is `fresh` only if the work is done.
    fn ask(memo: &Memo, file: &str, bytes: &[u8], question: &str, fresh: u8) -> u8 {
        let answer = memo.answer(file, &bytes.into(), question.into(), || Ok(fresh));
        answer.unwrap()
    }

    #[test]
    fn an_answer_is_kept_for_the_same_file_bytes_and_question_alone() {
        let memo = Memo::default();
        assert_eq!(ask(&memo, "a", b"one", "size", 1), 1);
        assert_eq!(ask(&memo, "a", b"one", "size", 2), 1);
        assert_eq!(ask(&memo, "a", b"one", "kind", 3), 3);
        assert_eq!(ask(&memo, "b", b"one", "size", 4), 4);
        assert_eq!(ask(&memo, "a", b"two", "size", 5), 5);
    }

    #[test]
    fn old_versions_unwanted_files_and_faults_are_not_kept() {
        let memo = Memo::default();
        ask(&memo, "a", b"one", "size", 1);
        ask(&memo, "a", b"two", "size", 2);
        assert_eq!(ask(&memo, "a", b"one", "size", 3), 3);

        ask(&memo, "b", b"one", "size", 4);
        memo.retain(|file| file == "b");
        assert_eq!(ask(&memo, "a", b"one", "size", 5), 5);
        assert_eq!(ask(&memo, "b", b"one", "size", 6), 4);

        let fault = || Err::<u8, _>(Problem::new("damaged", "save it again"));
        let bytes = b"one".as_slice().into();
        assert!(memo.answer("c", &bytes, "size".into(), fault).is_err());
        assert_eq!(ask(&memo, "c", b"one", "size", 7), 7);
    }
}
