import { answerRequest } from "../_http/answer-request";

export const dynamic = "force-dynamic";

// Every method, so that a wrong one gets a problem document and not Next's empty answer.
export const GET = answerRequest;
export const HEAD = answerRequest;
export const POST = answerRequest;
export const PUT = answerRequest;
export const PATCH = answerRequest;
export const DELETE = answerRequest;
export const OPTIONS = answerRequest;
