-- AlterTable
ALTER TABLE "Account" ADD COLUMN     "calendarToken" TEXT;

-- AlterTable
ALTER TABLE "Chore" ADD COLUMN     "count" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "note" TEXT,
ADD COLUMN     "pinnedToId" UUID;

-- CreateTable
CREATE TABLE "Absence" (
    "id" UUID NOT NULL,
    "memberId" UUID NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,

    CONSTRAINT "Absence_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StandingRanking" (
    "memberId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "sorting" JSONB NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StandingRanking_pkey" PRIMARY KEY ("memberId")
);

-- CreateTable
CREATE TABLE "Schedule" (
    "id" UUID NOT NULL,
    "groupId" UUID NOT NULL,
    "settings" JSONB NOT NULL,
    "nextAt" TIMESTAMPTZ(3),
    "lastAt" TIMESTAMPTZ(3),
    "problem" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Schedule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Duty" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "period" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "note" TEXT,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "holderId" UUID NOT NULL,
    "doneAt" TIMESTAMPTZ(3),
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Duty_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HandOver" (
    "id" UUID NOT NULL,
    "fromId" UUID NOT NULL,
    "toId" UUID NOT NULL,
    "givenId" UUID NOT NULL,
    "takenId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "HandOver_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Absence_memberId_idx" ON "Absence"("memberId");

-- CreateIndex
CREATE INDEX "StandingRanking_accountId_idx" ON "StandingRanking"("accountId");

-- CreateIndex
CREATE INDEX "Schedule_groupId_idx" ON "Schedule"("groupId");

-- CreateIndex
CREATE INDEX "Schedule_nextAt_idx" ON "Schedule"("nextAt");

-- CreateIndex
CREATE INDEX "Duty_holderId_to_idx" ON "Duty"("holderId", "to");

-- CreateIndex
CREATE UNIQUE INDEX "Duty_roundId_period_position_key" ON "Duty"("roundId", "period", "position");

-- CreateIndex
CREATE INDEX "HandOver_takenId_idx" ON "HandOver"("takenId");

-- CreateIndex
CREATE INDEX "HandOver_fromId_idx" ON "HandOver"("fromId");

-- CreateIndex
CREATE INDEX "HandOver_toId_idx" ON "HandOver"("toId");

-- CreateIndex
CREATE UNIQUE INDEX "HandOver_givenId_key" ON "HandOver"("givenId");

-- CreateIndex
CREATE UNIQUE INDEX "Account_calendarToken_key" ON "Account"("calendarToken");

-- AddForeignKey
ALTER TABLE "Chore" ADD CONSTRAINT "Chore_pinnedToId_fkey" FOREIGN KEY ("pinnedToId") REFERENCES "Member"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Absence" ADD CONSTRAINT "Absence_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandingRanking" ADD CONSTRAINT "StandingRanking_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandingRanking" ADD CONSTRAINT "StandingRanking_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Schedule" ADD CONSTRAINT "Schedule_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Duty" ADD CONSTRAINT "Duty_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Duty" ADD CONSTRAINT "Duty_holderId_fkey" FOREIGN KEY ("holderId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandOver" ADD CONSTRAINT "HandOver_fromId_fkey" FOREIGN KEY ("fromId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandOver" ADD CONSTRAINT "HandOver_toId_fkey" FOREIGN KEY ("toId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandOver" ADD CONSTRAINT "HandOver_givenId_fkey" FOREIGN KEY ("givenId") REFERENCES "Duty"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HandOver" ADD CONSTRAINT "HandOver_takenId_fkey" FOREIGN KEY ("takenId") REFERENCES "Duty"("id") ON DELETE CASCADE ON UPDATE CASCADE;
