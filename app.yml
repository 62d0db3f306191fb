# What `bootlift setup` registers. A later change here does not reach an App that is already registered.
name: Bootlift
description: Moves Spring Boot 2 repositories to Spring Boot 3 and GraalVM native image.
public: false

default_permissions:
  metadata: read # repositories, rulesets, and who has write access
  contents: write # clone, and push to bootlift/ branches
  pull_requests: write
  issues: write # replies, reactions, labels and the dashboard
  workflows: write # the Java version in .github/workflows; without it, that change is shown in the pull request
  checks: read # which checks failed on the migration branch
  actions: read # and their logs

default_events:
  - issue_comment # commands
  - issues # commands in a new issue, and boxes on the dashboard
  - pull_request # closed, merged or reopened
  - push # the base moved
  - check_suite # CI finished
  - repository # made private or public
