-- DropIndex
DROP INDEX "Duty_roundId_period_position_key";

-- AlterTable
ALTER TABLE "Assignment" DROP CONSTRAINT "Assignment_pkey",
ADD COLUMN     "slot" INTEGER NOT NULL DEFAULT 0,
ADD CONSTRAINT "Assignment_pkey" PRIMARY KEY ("roundId", "period", "position", "slot");

-- AlterTable
ALTER TABLE "Chore" ADD COLUMN     "minutes" INTEGER,
ADD COLUMN     "onlyIds" JSONB,
ADD COLUMN     "people" JSONB NOT NULL DEFAULT '1',
ADD COLUMN     "repeat" JSONB;

-- AlterTable
ALTER TABLE "Duty" ADD COLUMN     "day" TEXT,
ADD COLUMN     "minutes" INTEGER,
ADD COLUMN     "slot" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "time" TEXT;

-- AlterTable
ALTER TABLE "Group" ADD COLUMN     "lastMethod" JSONB;

-- AlterTable
ALTER TABLE "Member" ADD COLUMN     "awayWeekdays" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "standingDeclinedBy" UUID;

-- CreateIndex
CREATE UNIQUE INDEX "Duty_roundId_period_position_slot_key" ON "Duty"("roundId", "period", "position", "slot");
