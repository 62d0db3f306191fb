import { BOT, type Comment, commentJson, issueJson } from '../model.ts';
import { type Call, type Operations, operation } from '../operation.ts';
import { checkBodySize, found, Refusal } from '../refusal.ts';

function issueOf({ repository, parameters }: Call) {
  return found(repository.issues.find(({ number }) => `${number}` === parameters.issue_number));
}

function commentOf({ repository, parameters }: Call) {
  return found(
    repository.issues.flatMap(({ comments }) => comments).find(({ id }) => `${id}` === parameters.comment_id),
  );
}

function react({ body, respond }: Call, subject: Comment) {
  if (subject.reactions.has(body.content)) respond(200);
  subject.reactions.add(body.content);
  return { content: body.content };
}

export const issueOperations: Operations = {
  'issues/list-for-repo': operation('issues:read', ({ github, repository, parameters, page }) => {
    const { state = 'open', creator, direction } = parameters;
    const issues = repository.issues.filter(
      (issue) => [issue.state, 'all'].includes(state) && [issue.user.login, undefined].includes(creator),
    );
    return page(direction === 'asc' ? issues : issues.toReversed()).map((issue) =>
      issueJson(github.url, repository, issue),
    );
  }),

  'issues/create': operation('issues:write', ({ github, repository, body }) => {
    if (!repository.hasIssues) throw new Refusal(410, 'Issues are disabled for this repo');
    checkBodySize(body.body);
    return issueJson(github.url, repository, github.addIssue(repository, { user: BOT, ...body }));
  }),

  'issues/update': operation('issues:write', (call) => {
    checkBodySize(call.body.body);
    const issue = Object.assign(issueOf(call), call.body);
    issue.edits++;
    return issueJson(call.github.url, call.repository, issue);
  }),

  'issues/list-comments': operation('issues:read', (call) => call.page(issueOf(call).comments).map(commentJson)),

  'issues/create-comment': operation('issues:write', (call) => {
    checkBodySize(call.body.body);
    return commentJson(call.github.addComment(issueOf(call), BOT, call.body.body));
  }),

  'issues/update-comment': operation('issues:write', (call) => {
    checkBodySize(call.body.body);
    return commentJson(Object.assign(commentOf(call), call.body));
  }),

  'issues/add-labels': operation('issues:write', (call) => {
    const issue = issueOf(call);
    issue.labels = [...new Set([...issue.labels, ...call.body.labels])];
    call.respond(200);
    return issue.labels.map((name) => ({ name }));
  }),

  'reactions/create-for-issue': operation('issues:write', (call) => react(call, issueOf(call))),
  'reactions/create-for-issue-comment': operation('issues:write', (call) => react(call, commentOf(call))),
};
