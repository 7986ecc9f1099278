"""Hairpin as a Gymnasium environment. To check it and drive a lap: python examples/hairpin_env.py"""

import json
import shutil
import subprocess

import gymnasium as gym
import numpy as np

# With --no, npx runs the Hairpin of this project and never downloads one.
HAIRPIN = (shutil.which("npx") or "npx", "--no", "--", "hairpin")


class HairpinEnv(gym.Env):
    """Takes the options of createEnvironment: HairpinEnv(tracks={"style": "kart"}, rivals=3)."""

    def __init__(self, command=HAIRPIN, render_mode=None, **options):
        self.process = subprocess.Popen([*command, "env"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        try:
            created = self.ask(op="create", options=options)
        except Exception:
            self.close()
            raise
        self.id = created["env"]
        self.observation_space = gym.spaces.Box(-1, 1, (created["observationSize"],), np.float32)
        # Steer, throttle and brake.
        self.action_space = gym.spaces.Box(np.float32([-1, 0, 0]), np.float32([1, 1, 1]))

    def reset(self, *, seed=None, options=None):
        super().reset(seed=seed)
        # Gymnasium's generator is random until it is seeded, so that environments made together differ.
        answer = self.ask(op="reset", env=self.id, seed=int(self.np_random.integers(2**31)))
        return np.float32(answer["observation"]), answer["info"]

    def step(self, action):
        answer = self.ask(op="step", env=self.id, action=np.asarray(action, float).tolist())
        observation = np.float32(answer["observation"])
        return observation, float(answer["reward"]), answer["terminated"], answer["truncated"], answer["info"]

    def close(self):
        self.process.stdin.close()
        self.process.stdout.close()
        self.process.wait()

    def ask(self, **request):
        print(json.dumps(request), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            raise RuntimeError("hairpin env has stopped. Is Hairpin installed in this project?")
        answer = json.loads(line)
        if "error" in answer:
            raise ValueError(answer["error"]["message"])
        return answer


gym.register("Hairpin-v0", entry_point=HairpinEnv)

if __name__ == "__main__":
    import sys

    from gymnasium.utils.env_checker import check_env

    with gym.make("Hairpin-v0", command=sys.argv[1:] or HAIRPIN) as env:
        check_env(env.unwrapped)
        print("check_env passed.")

        observation, info = env.reset(seed=1)
        metres, terminated, truncated = 0, False, False
        while not (terminated or truncated):
            # Aim at the road 16 m ahead, and go faster the further the range straight ahead reaches.
            spare = 10 + 25 * observation[4] - 80 * observation[9]
            observation, reward, terminated, truncated, info = env.step([3 * observation[18], spare, -spare / 5])
            metres += reward
        print(f"{'Finished' if terminated else 'Stopped'} after {metres:.0f} m, in {info['timeS']:.1f} s.")
