// Rosterd reads files of its own package, so it must not be bundled.
export default { serverExternalPackages: ["rosterd"] };
