//! Examples are named in two manifests and not found by cargo, so one could be forgotten.

#[test]
fn each_example_is_in_one_manifest() {
    let manifests = [include_str!("Cargo.toml"), include_str!("../../Cargo.toml")].concat();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/..")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let listings = manifests.matches(&format!("[[example]]\nname = \"{name}\"")).count();
        assert_eq!(listings, usize::from(!["data", "plain"].contains(&name)), "{name}");
    }
}
