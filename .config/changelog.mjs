// How changesets writes a changelog: what each changeset says to users, and nothing about commits.
export default {
  /** @type {(changeset: { summary: string }) => Promise<string>} */
  getReleaseLine: async ({ summary }) =>
    summary.startsWith("- ") ? summary : `- ${summary.replaceAll("\n", "\n  ")}`,
  // The packages share a version, so every release updates every dependency between them.
  getDependencyReleaseLine: async () => "",
};
