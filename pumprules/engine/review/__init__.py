"""The reviewer's side: waivers, attestations, and what changed between submittals."""
