//! A PDF as lopdf holds it: read, changed and saved by code that is neither Typst's nor `verify`'s.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use lopdf::encryption::crypt_filters::{Aes256CryptFilter, CryptFilter};
use lopdf::{
    Dictionary, Document, EncryptionState, EncryptionVersion, Object, ObjectId, Permissions,
    SaveOptions, Stream, dictionary,
};

pub struct PdfCopy(pub Document);

impl PdfCopy {
    pub fn of(pdf: &Path) -> Self {
        Self(Document::load(pdf).unwrap_or_else(|error| panic!("{pdf:?}: {error}")))
    }

    pub fn save(&mut self, pdf: &Path) {
        self.save_with(pdf, SaveOptions::default());
    }

    pub fn save_with(&mut self, pdf: &Path, options: SaveOptions) {
        let mut bytes = Vec::new();
        self.0.save_with_options(&mut bytes, options).unwrap();
        std::fs::write(pdf, bytes).unwrap();
    }

    pub fn pages(&self) -> Vec<ObjectId> {
        self.0.page_iter().collect()
    }

    /// Makes these its only pages, in this order.
    pub fn set_pages(&mut self, pages: &[ObjectId]) {
        let root = self.0.catalog().unwrap().get(b"Pages").unwrap();
        let root = root.as_reference().unwrap();
        for page in pages {
            let page = self.0.get_dictionary_mut(*page).unwrap();
            page.set("Parent", root);
        }
        let root = self.0.get_dictionary_mut(root).unwrap();
        let kids: Vec<Object> = pages.iter().map(|page| (*page).into()).collect();
        root.set("Kids", kids);
        root.set("Count", pages.len() as i64);
    }

    /// Takes in all the objects of another PDF, and gives its pages for `set_pages`.
    pub fn adopt_pages(&mut self, mut other: Self) -> Vec<ObjectId> {
        other.0.renumber_objects_with(self.0.max_id + 1);
        let pages = other.pages();
        self.0.max_id = other.0.max_id;
        self.0.objects.extend(other.0.objects);
        pages
    }

    /// Draws the whole of one page over another, as a form.
    pub fn overlay(&mut self, over: ObjectId, under: ObjectId) {
        let source = self.0.get_dictionary(over).unwrap();
        let entries = dictionary! {
            "Subtype" => "Form",
            "BBox" => source.get(b"MediaBox").unwrap().clone(),
            "Resources" => source.get(b"Resources").unwrap().clone(),
        };
        let form = Stream::new(entries, self.0.get_page_content(over));
        let form = self.0.add_object(form);
        self.0.add_xobject(under, "Over", form).unwrap();
        self.0.add_page_contents(under, b"/Over Do".into()).unwrap();
    }

    /// With 256-bit AES.
    pub fn encrypt(&mut self, user_password: &str) {
        let filter: Arc<dyn CryptFilter> = Arc::new(Aes256CryptFilter);
        let version = EncryptionVersion::V5 {
            encrypt_metadata: true,
            crypt_filters: BTreeMap::from([(b"StdCF".into(), filter)]),
            file_encryption_key: &[7; 32],
            stream_filter: b"StdCF".into(),
            string_filter: b"StdCF".into(),
            owner_password: "owner",
            user_password,
            permissions: Permissions::all(),
        };
        let state = EncryptionState::try_from(version).unwrap();
        self.0.encrypt(&state).unwrap();
    }

    /// Its XMP.
    pub fn metadata(&self) -> String {
        self.stream_text(self.0.catalog().unwrap(), b"Metadata")
    }

    fn stream_text(&self, owner: &Dictionary, key: &[u8]) -> String {
        let stream = owner.get_deref(key, &self.0).unwrap().as_stream().unwrap();
        String::from_utf8(stream.get_plain_content().unwrap()).unwrap()
    }

    /// Each attachment's name, and the entry that describes it.
    fn attached(&self) -> BTreeMap<String, Object> {
        let names = self.0.get_dict_in_dict(self.0.catalog().unwrap(), b"Names");
        let tree = self.0.get_dict_in_dict(names.unwrap(), b"EmbeddedFiles");
        let list = tree.unwrap().get(b"Names").unwrap().as_array().unwrap();
        let name = |key| lopdf::decode_text_string(key).unwrap();
        list.chunks(2)
            .map(|pair| (name(&pair[0]), pair[1].clone()))
            .collect()
    }

    fn set_attached(&mut self, attached: BTreeMap<String, Object>) {
        let list: Vec<_> = attached
            .into_iter()
            .flat_map(|(name, entry)| [lopdf::text_string(&name), entry])
            .collect();
        let names = self.0.get_dict_in_dict(self.0.catalog().unwrap(), b"Names");
        let mut names = names.unwrap().clone();
        names.set("EmbeddedFiles", dictionary! {"Names" => list});
        self.0.catalog_mut().unwrap().set("Names", names);
    }

    pub fn attachment_names(&self) -> Vec<String> {
        self.attached().into_keys().collect()
    }

    pub fn attachment(&self, name: &str) -> String {
        let entry = self.attached()[name].as_reference().unwrap();
        let entry = self.0.get_dictionary(entry).unwrap();
        self.stream_text(self.0.get_dict_in_dict(entry, b"EF").unwrap(), b"F")
    }

    /// In place of any attachment of that name.
    pub fn attach(&mut self, name: &str, contents: &str) {
        let mut file = Stream::new(dictionary! {"Type" => "EmbeddedFile"}, contents.into());
        file.compress().unwrap();
        let file = self.0.add_object(file);
        let entry = self.0.add_object(dictionary! {
            "Type" => "Filespec",
            "F" => lopdf::text_string(name),
            "UF" => lopdf::text_string(name),
            "EF" => dictionary! {"F" => file, "UF" => file},
        });
        let mut attached = self.attached();
        attached.insert(name.into(), entry.into());
        self.set_attached(attached);
    }

    pub fn detach(&mut self, name: &str) {
        let mut attached = self.attached();
        attached.remove(name).unwrap();
        self.set_attached(attached);
    }
}
