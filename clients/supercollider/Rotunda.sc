// Plays a Rotunda server by OSC. docs/clients.md says how to install and use it.
Rotunda {
	var <netAddr, watchers, refusals, renewal;

	*new { |host = "127.0.0.1", port = 4001|
		^super.newCopyArgs(NetAddr(host, port), List.new).init
	}

	init {
		refusals = this.prListen('/error', { |address, cause|
			"Rotunda refused %: %".format(address, cause).warn
		});
		// Sent again, so that subscriptions outlast a restart of the server.
		renewal = SkipJack({ watchers.do { |each| this.set("/subscribe", each.path) } }, 5)
	}

	source { |number| ^RotundaSource(this, number) }

	set { |address ...values| netAddr.sendMsg(address, *this.prArguments(values)) }

	// Each change is [address, value...]. They land together, `latency` seconds from now.
	bundle { |latency ...changes|
		netAddr.sendBundle(latency, *changes.collect { |each| this.prArguments(each) })
	}

	// Replies name a source by its number, so these two need that, and not its name.
	get { |address, action|
		this.prListen(address, action).oneShot;
		this.set(address)
	}

	watch { |address, action|
		watchers.add(this.prListen(address, action));
		this.set("/subscribe", address)
	}

	unwatch { |address|
		watchers.removeAllSuchThat { |each| each.path == address.asSymbol }.do(_.free);
		this.set("/unsubscribe", address)
	}

	go { this.set("/cue/go") }

	recall { |snapshot| this.set("/snapshot/%/recall".format(snapshot)) }

	free {
		watchers.collect(_.path).do { |address| this.unwatch(address) };
		refusals.free;
		renewal.stop
	}

	prListen { |address, action|
		^OSCFunc({ |message| action.valueArray(message.drop(1)) }, address, netAddr).permanent_(true)
	}

	// Lists are spread out, but text stays whole.
	prArguments { |values|
		^values.collect { |each|
			if(each.isSequenceableCollection and: { each.isString.not }) { each } { [each] }
		}.flatten
	}
}

// One source. Metres and degrees: x right, y front, z up; a positive azimuth is left.
RotundaSource {
	var <rotunda, <number;

	*new { |rotunda, number| ^super.newCopyArgs(rotunda, number) }

	address { |key| ^"/source/%/%".format(number, key) }
	set { |key ...values| rotunda.set(this.address(key), *values) }
	get { |key, action| rotunda.get(this.address(key), action) }
	watch { |key, action| rotunda.watch(this.address(key), action) }
	unwatch { |key| rotunda.unwatch(this.address(key)) }

	aed { |azimuth = 0, elevation = 0, distance = 3| this.set(\aed, azimuth, elevation, distance) }
	xyz { |x = 0, y = 0, z = 0| this.set(\xyz, x, y, z) }
	azimuth_ { |degrees| this.set(\azimuth, degrees) }
	elevation_ { |degrees| this.set(\elevation, degrees) }
	distance_ { |metres| this.set(\distance, metres) }
	spread_ { |amount| this.set(\spread, amount) }
	gain_ { |decibels| this.set(\gain, decibels) }
	mute_ { |muted| this.set(\mute, muted.asBoolean.binaryValue) }
}
