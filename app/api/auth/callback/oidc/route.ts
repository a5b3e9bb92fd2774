export { finishSingleSignOn as GET } from "@/app/_server/single-sign-on";
