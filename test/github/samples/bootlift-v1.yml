version: 1
sweep: pull-requests
include: [shop-*, billing]
exclude: ["*-sandbox"]
dashboard: platform
java: 21
native: false
skip: [security]
skipPaths: [legacy/]
labels: [spring-boot-3]
reviewers: [octocat, acme/platform]
signedCommits: true
limits:
  pullRequestsPerSweep: 5
  openPullRequests: 20
  hintRounds: 1
